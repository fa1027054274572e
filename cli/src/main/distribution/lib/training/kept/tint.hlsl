#define LEVEL 2
#include "scene.hlsli"

float4 main(float4 position : SV_Position) : SV_Target {
    reject(shine(0));
    return twice(position);
}
