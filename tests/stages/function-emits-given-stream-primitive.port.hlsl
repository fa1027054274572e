// GLSL entry points: a function that emits is given the stream and the primitive.

struct GSInput { float4 position : SV_Position; };

struct GSOutput { float4 position : SV_Position; };

static GSOutput output;

void put(int i, GSInput input[2], inout TriangleStream<GSOutput> stream) {
    output.position = input[i].position;
    stream.Append(output);
}

[maxvertexcount(3)]
void main(line GSInput input[2], inout TriangleStream<GSOutput> stream) {
    put(2 - 1, input, stream);
}
