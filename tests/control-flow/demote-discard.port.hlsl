// Control flow: demote is discard.

float4 main() : SV_Target {
    float4 colour = 0;
    discard;
    return colour;
}
