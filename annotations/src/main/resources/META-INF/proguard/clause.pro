# A key over Object reads a record's components by name.
-keepattributes Record
-keepclassmembers class * extends java.lang.Record {
    !static <fields>;
    public !static *** *();
}

# A dispatcher finds private members by name. Any in a class with clauses may be one.
-if class * { @dev.clause.Head <methods>; }
-keepclassmembers,includedescriptorclasses class <1> { private *; }
-if class * { @dev.clause.Clauses <methods>; }
-keepclassmembers,includedescriptorclasses class <1> { private *; }
-if class * { @dev.clause.Clause <methods>; }
-keepclassmembers,includedescriptorclasses class <1> { private *; }
-if class * { @dev.clause.Clause$List <methods>; }
-keepclassmembers,includedescriptorclasses class <1> { private *; }
-keepclassmembers class * { @dev.clause.Guard private <methods>; }

# ProGuard knows only one signature of invokeExact, and JSpecify is not needed at run time.
-dontwarn java.lang.invoke.MethodHandle
-dontwarn org.jspecify.annotations.**
