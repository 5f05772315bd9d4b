# A key over Object reads a record's components by name.
-keepattributes Record
-keepclassmembers class * extends java.lang.Record {
    !static <fields>;
    public !static *** *();
}

# A dispatcher finds private clauses and guards by name.
-keepclassmembers class * {
    @dev.clause.Clause private <methods>;
    @dev.clause.Clause$List private <methods>;
    @dev.clause.Guard private <methods>;
}
