// OpenGL ES has the point size after the vertex stage only by an extension.
// atomport: --target es
struct Corner { float4 position : SV_Position; };
struct Sprite {
    float4 position : SV_Position;
    [[vk::builtin("PointSize")]] float size : PSIZE;
};

[maxvertexcount(1)]
void main(triangle Corner corners[3], inout PointStream<Sprite> sprites) {
    Sprite sprite = {corners[0].position, 8};
    sprites.Append(sprite);
}
