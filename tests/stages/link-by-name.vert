// OpenGL links by name, and allows an input that is neither written nor read. The fragment shader follows the geometry shader.
// atomport: --target opengl link-by-name.next.geom link-by-name.next.frag
// compiler: dxil spirv
#version 330
in vec4 corner;
out vec2 uv;
out vec3 normal;
flat out float age;

void main() {
    gl_Position = corner;
    uv = corner.xy;
    normal = corner.xyz;
    age = corner.w;
}
