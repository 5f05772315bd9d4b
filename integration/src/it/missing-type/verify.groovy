def log = new File(basedir, "build.log").text
assert log.contains("class NeverGenerated")
assert !log.contains("[clause:")
