// A subroutine that nothing reaches is left out.

float4 main() : SV_Target {
    float4 colour = (float4)1.0;
    return colour;
}
