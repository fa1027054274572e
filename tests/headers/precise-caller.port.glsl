float det(float a, float b) {
    precise float result = a * a - b * b;
    return result;
}
void split(float x, precise out float rest) { rest = x * 3.0 - 1.0; }
float scaled(float x) { return x * 2.0 + 1.0; }
