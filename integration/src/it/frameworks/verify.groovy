def warnings = new File(basedir, 'build.log').readLines().findAll { it.contains('[clause:') }
assert warnings.size() == 3
['lazy proxy', 'has empty fields', 'oneof'].each { words -> assert warnings.any { it.contains(words) } }
true
