// In GLSL a backslash and a blank end a comment, so both stores run. DXC would join the lines, so the backslash goes.
RWStructuredBuffer<uint> words : register(u0); // GLSL block Words

[numthreads(1, 1, 1)]
void main() {
    // From C:\shaders
    words[0] = 1u;
    words[1] = 2u;
}
