// One statement ports, with a warning that gives the types that it assumes.
// compiler: none
InterlockedOr(visible[tile], bit, before);
