// A string is an array of characters, as shaders that print use it.
RWStructuredBuffer<uint> letters : register(u0);

template<typename T, uint N> uint lengthOf(T text[N]) { return N - 1; }
template<typename T> uint codeOf(T letter) { return letter == 'H' ? 72 : letter == '\n' ? 10 : 63; }

#define PRINT(text) for (uint i = 0; i < lengthOf(text); i++) letters[i] = codeOf(text[i])

[numthreads(1, 1, 1)]
void main() {
    PRINT("Hi" "\n");
}
