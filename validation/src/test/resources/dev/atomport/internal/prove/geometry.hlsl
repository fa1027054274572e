struct Vertex { float4 position : SV_Position; float shade : SHADE; };

[shader("geometry")]
[maxvertexcount(3)]
void main(triangle Vertex corners[3], inout TriangleStream<Vertex> strip) {
    Vertex next;
    next.shade = corners[0].shade;
    for (int i = 0; i < 3; i++) {
        next.position = corners[2 - i].position;
        strip.Append(next);
    }
    strip.RestartStrip();
}

// differs: triangle_strip => line_strip
// differs: max_vertices = 3 => max_vertices = 2
// unproved: shade = shades[0]; => if (i == 0) shade = shades[0];
// unproved: 2 - i => i
// unproved: EndPrimitive(); =>
