def runs = new File(basedir, 'build.log').text.findAll(/\d+ ported, \d+ up to date/)
assert runs == ['2 ported, 0 up to date', '0 ported, 2 up to date', '2 ported, 0 up to date']
assert new File(basedir, 'build.log').text.findAll(/2 (verified|checked), 0 failed/).size() == 2

def ports = new File(basedir, 'target/classes/shaders')
def claim = new File(ports, 'claim.comp').text
assert claim.contains('atomicOr(') && claim.contains('32')
assert new File(ports, 'post/tick.hlsl').text.contains('InterlockedAdd(')

// The project's own class, on transpiler-core and Parboiled alone, gives the plugin's port.
def classPath = [new File(basedir, 'target/classes')]
['dev/atomport/transpiler-core', 'org/parboiled/parboiled-core'].each { artifact ->
    new File(localRepositoryPath, artifact).eachFileRecurse { if (it.name ==~ /.*\d\.jar/) classPath << it }
}
def loader = new URLClassLoader(classPath.collect { it.toURI().toURL() } as URL[], ClassLoader.platformClassLoader)
assert loader.loadClass('PortOne').port(basedir.toPath()) == claim
