// DXC's SPIR-V takes a vector before the float that scales it, finds an updated swizzle twice, and cannot step one.
// compiler: dxil spirv
#version 450
layout(local_size_x = 1) in;
layout(std430, binding = 0) buffer Results { float results[]; };

void main() {
    float n = 2.0;
    results[0] = (n++ * vec2(n + n)).x;
    vec3 points[2] = {vec3(1.0), vec3(5.0)};
    int i = 0;
    points[i++].yx += 2.0;
    points[i].xz++;
    results[1] = points[0].yz--.x;
    results[2] = points[0].y * 10.0 + points[i].z;
    points[i].x++; // one component needs nothing
}
