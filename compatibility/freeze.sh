#!/usr/bin/env bash
# usage: compatibility/freeze.sh COMMIT VERSION
# Stores what the tests need of a release, so that they never need its history.
set -euo pipefail
cd "$(dirname "$0")"
commit=$1 version=$2 work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

git -C .. archive "$commit" | tar -x -C "$work"
(cd "$work" && mvn -B -q package -Dmaven.test.skip -pl annotations,processor)
annotations=$work/annotations/target/clause-annotations-$version.jar
resources=$work/processor/src/test/resources
javac -d "$work/library" "$resources"/library/*.java

# A program that expects an error never compiled, and one that needs a library is not self-contained.
grep -rLE '// (expect: error|needs:)' "$resources/programs" | while read -r program; do
  name=${program#"$resources/programs/"}
  folder=$work/frozen/${name%.java}
  mkdir -p "$folder/generated"
  cp "$program" "$folder"
  javac -nowarn -encoding UTF-8 -cp "$annotations:$work/library" -d "$work/classes" -s "$folder/generated" \
    -processorpath "$work/processor/target/clause-processor-$version.jar" "$program"
done
cp -r "$resources/library" "$work/frozen"

mkdir -p "$version"
cp "$annotations" "$version/clause-annotations.jar"
jar --create --no-manifest --file "$version/programs.zip" -C "$work/frozen" .
