package dev.clause.processor.analysis.theories;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A constant plus a multiple of each unknown. The list of factors ends with no zero. */
record Linear(List<BigInteger> factors, BigInteger constant) {
  static final Linear ZERO = of(BigInteger.ZERO);

  static Linear of(BigInteger constant) {
    return new Linear(List.of(), constant);
  }

  static Linear unknown(int index) {
    List<BigInteger> factors = new ArrayList<>(Collections.nCopies(index, BigInteger.ZERO));
    factors.add(BigInteger.ONE);
    return new Linear(factors, BigInteger.ZERO);
  }

  BigInteger factor(int index) {
    return index < factors.size() ? factors.get(index) : BigInteger.ZERO;
  }

  /** This, plus a multiple of the other. */
  Linear plus(BigInteger times, Linear other) {
    if (times.signum() == 0) {
      return this;
    }
    List<BigInteger> sums = new ArrayList<>();
    for (int i = 0; i < Math.max(factors.size(), other.factors.size()); i++) {
      sums.add(factor(i).add(times.multiply(other.factor(i))));
    }
    while (!sums.isEmpty() && sums.get(sums.size() - 1).signum() == 0) {
      sums.remove(sums.size() - 1);
    }
    return new Linear(sums, constant.add(times.multiply(other.constant)));
  }

  Linear plus(Linear other) {
    return plus(BigInteger.ONE, other);
  }

  Linear plus(BigInteger amount) {
    return new Linear(factors, constant.add(amount));
  }

  Linear minus(Linear other) {
    return plus(BigInteger.ONE.negate(), other);
  }

  Linear times(BigInteger factor) {
    return ZERO.plus(factor, this);
  }

  Linear negated() {
    return ZERO.minus(this);
  }

  /** The greatest common divisor of the factors; zero if there are none. */
  BigInteger divisor() {
    BigInteger common = BigInteger.ZERO;
    for (BigInteger factor : factors) {
      common = common.gcd(factor);
    }
    return common;
  }

  /** Each number divided by a positive one, and rounded down. */
  Linear dividedBy(BigInteger divisor) {
    if (divisor.equals(BigInteger.ONE)) {
      return this;
    }
    return ZERO.plus(
        new Linear(
            factors.stream().map(factor -> floor(factor, divisor)).toList(),
            floor(constant, divisor)));
  }

  static BigInteger floor(BigInteger dividend, BigInteger positive) {
    return dividend.subtract(dividend.mod(positive)).divide(positive);
  }

  Linear substituting(int index, Linear value) {
    return factor(index).signum() == 0 ? this : plus(factor(index), value.minus(unknown(index)));
  }

  BigInteger at(BigInteger[] values) {
    BigInteger sum = constant;
    for (int i = 0; i < factors.size(); i++) {
      sum = sum.add(factors.get(i).multiply(values[i]));
    }
    return sum;
  }
}
