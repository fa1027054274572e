float det(float a, float b) { return a * a - b * b; }
void split(float x, out float rest) { rest = x * 3 - 1; }
float scaled(float x) { return x * 2 + 1; }
