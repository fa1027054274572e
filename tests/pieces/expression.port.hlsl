float floorMod(float x, float y) {
    return x - y * floor(x / y);
}

// An expression ports without a semicolon. Its helper is for scalars, which the warning says.
// compiler: none
level = floorMod(height, band);
