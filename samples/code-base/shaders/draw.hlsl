#include "include/particle.hlsli"

StructuredBuffer<Particle> particles : register(t1);

struct Spark {
    float4 position : SV_Position;
    float heat : HEAT;
};

Spark Place(uint id : SV_VertexID) {
    Spark spark;
    spark.position = float4(particles[id].position, 1);
    spark.heat = saturate(particles[id].life);
    return spark;
}

float4 Shade(Spark spark) : SV_Target {
    return float4(1, spark.heat, 0, spark.heat);
}
