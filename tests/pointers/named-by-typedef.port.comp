#version 450
#extension GL_EXT_shader_explicit_arithmetic_types_int64 : require
#extension GL_EXT_buffer_reference : require

// A block takes the name of its typedef. modf writes a local, and a bare matrix is taken to lie row after row.
layout(buffer_reference, std430, buffer_reference_align = 4) buffer SplitRef {
    float fraction;
    float whole; // toward zero
};

struct Scale { float factor, bias; };

layout(std140, binding = 0) uniform Params { SplitRef split; uint64_t transform; };
layout(buffer_reference, std430, buffer_reference_align = 4) buffer Float3x4Pointer { mat3x4 value; };
layout(buffer_reference, std430, buffer_reference_align = 4) buffer ScalePointer { Scale value; };

layout(local_size_x = 1) in;

void main() {
    mat3x4 toWorld = Float3x4Pointer(transform).value;
    Scale scale = ScalePointer(transform + 48ul).value; // whole
    float part;
    float result = modf(toWorld[1].w * scale.factor, part);
    split.whole = part;
    split.fraction = result;
}
