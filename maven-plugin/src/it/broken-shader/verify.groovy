def log = new File(basedir, 'build.log').text
assert log =~ /\[ERROR\] .*broken\.hlsl:\[3,5\] .*missing/
assert !new File(basedir, 'target/classes/shaders/broken.comp').exists()
