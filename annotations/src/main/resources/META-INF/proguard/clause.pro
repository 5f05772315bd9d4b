# A key over Object reads a record's components by name.
-keepattributes Record
-keepclassmembers class * extends java.lang.Record {
    !static <fields>;
    public !static *** *();
}
