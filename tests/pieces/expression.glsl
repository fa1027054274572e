// An expression ports without a semicolon. Its helper is for scalars, which the warning says.
// compiler: none
level = mod(height, band)
