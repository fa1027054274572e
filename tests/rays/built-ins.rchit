// Every built-in of a hit. GLSL's mat4x3 is HLSL's float4x3, so each product swaps its operands and nothing is transposed.
// compiler: dxil spirv
#version 460
#extension GL_EXT_ray_tracing : require

struct Report { vec3 points[4]; vec4 rows[2]; ivec4 numbers; uvec2 kinds; vec3 distances; };

layout(location = 0) rayPayloadInEXT Report report;
hitAttributeEXT vec2 weights;

vec3 objectPoint() {
    return gl_ObjectRayOriginEXT + gl_ObjectRayDirectionEXT * gl_HitTEXT;
}

void number() {
    report.numbers = ivec4(gl_InstanceID, gl_InstanceCustomIndexEXT, gl_GeometryIndexEXT, gl_PrimitiveID);
}

void main() {
    report.points[0] = gl_ObjectToWorldEXT * vec4(objectPoint(), 1.0);
    report.points[1] = gl_WorldToObjectEXT * vec4(gl_WorldRayOriginEXT + gl_WorldRayDirectionEXT, 1.0);
    report.points[2] = gl_ObjectToWorldEXT[3];
    report.points[3] = vec3(weights, gl_PrimitiveID - 1);
    report.rows[0] = gl_ObjectToWorld3x4EXT[1];
    report.rows[1] = gl_WorldToObject3x4EXT[2];
    report.kinds = uvec2(gl_HitKindEXT == gl_HitKindFrontFacingTriangleEXT, gl_IncomingRayFlagsEXT);
    report.distances = vec3(gl_RayTminEXT, gl_RayTmaxEXT, gl_HitTEXT);
    number();
}
