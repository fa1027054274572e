// Every accessor of a ray query, for the candidate and for the committed intersection.
// compiler: dxil spirv
// atomport:
// atomport old: --shader-model 6.4
#version 460
#extension GL_EXT_ray_query : require
layout(local_size_x = 8) in;

layout(binding = 0) uniform accelerationStructureEXT scenes[2];
layout(binding = 2) buffer Results { vec4 results[]; };

vec4 candidate(rayQueryEXT query) {
    vec3 from = rayQueryGetIntersectionObjectRayOriginEXT(query, false);
    vec3 along = rayQueryGetIntersectionObjectRayDirectionEXT(query, false);
    float t = rayQueryGetIntersectionTEXT(query, false);
    return vec4(rayQueryGetIntersectionObjectToWorldEXT(query, false) * vec4(from + t * along, 1.0), t);
}

void main() {
    uint i = gl_GlobalInvocationID.x;
    rayQueryEXT query;
    rayQueryInitializeEXT(query, scenes[1], gl_RayFlagsCullBackFacingTrianglesEXT, 0xFF, results[i].xyz, 0.0, vec3(0, 0, 1), 50.0);
    while (rayQueryProceedEXT(query)) {
        if (rayQueryGetIntersectionTypeEXT(query, false) == gl_RayQueryCandidateIntersectionTriangleEXT) {
            results[i] = candidate(query);
            rayQueryConfirmIntersectionEXT(query);
        } else if (rayQueryGetIntersectionCandidateAABBOpaqueEXT(query)) {
            rayQueryGenerateIntersectionEXT(query, rayQueryGetRayTMinEXT(query));
        } else if (rayQueryGetRayFlagsEXT(query) != 0u) {
            rayQueryTerminateEXT(query);
        }
    }
    if (rayQueryGetIntersectionTypeEXT(query, true) != gl_RayQueryCommittedIntersectionNoneEXT) {
        // GLSL's numbers are signed.
        results[i].x = rayQueryGetIntersectionInstanceCustomIndexEXT(query, true) - 1;
        results[i].y = rayQueryGetIntersectionInstanceIdEXT(query, true) - rayQueryGetIntersectionGeometryIndexEXT(query, true);
        results[i].z = rayQueryGetIntersectionPrimitiveIndexEXT(query, true);
        results[i].w = rayQueryGetIntersectionInstanceShaderBindingTableRecordOffsetEXT(query, true);
        if (rayQueryGetIntersectionFrontFaceEXT(query, true)) {
            results[i].xy += rayQueryGetIntersectionBarycentricsEXT(query, true);
        }
        results[i].xyz += rayQueryGetIntersectionWorldToObjectEXT(query, true)[3];
        results[i].xyz += rayQueryGetWorldRayOriginEXT(query) + rayQueryGetWorldRayDirectionEXT(query);
    }
}
