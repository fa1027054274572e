// An element of an array of queries is passed as the array and its index, through every function on the way.
RaytracingAccelerationStructure scene;
RWStructuredBuffer<float> distances;

typedef RayQuery<RAY_FLAG_FORCE_OPAQUE> Query;

void finish(inout Query query) { query.Proceed(); }

void trace(inout Query query, RayDesc ray) {
    query.TraceRayInline(scene, 0, 255, ray);
    finish(query);
}

[numthreads(2, 1, 1)]
void main(uint i : SV_GroupIndex) {
    RayDesc ray = { float3(i, 0, 0), 0.0, float3(0, 0, 1), 9.0 };
    Query queries[2];
    Query lone, same;
    same = lone; // another name for it
    trace(queries[i], ray);
    lone.TraceRayInline(scene, 0, 255, ray);
    finish(same);
    distances[i] = queries[i].CommittedRayT();
}
