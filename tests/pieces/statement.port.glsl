// One statement ports, with a warning that gives the types that it assumes.
// compiler: none
before = atomicOr(visible[tile], bit);
