// Conversions: an argument picks the same overload.

void put(int x) {}

void put(uint x) {}

void put(float x) {}

void one(float x) {}

[numthreads(8, 1, 1)]
void main() {
    put(int(1));
    put(1.0);
    one(1);
}
