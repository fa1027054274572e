// The last element of the array lies beyond OpenGL's units; the image below it does not.
// atomport: --target opengl
// compiler: rejects
RWTexture2D<float4> target : register(u7);
Texture2D pages[4] : register(t77);

[numthreads(1, 1, 1)]
void main() {
    target[uint2(0, 0)] = pages[3][uint2(0, 0)];
}
