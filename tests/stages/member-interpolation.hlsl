// A member's interpolation replaces that of the struct which holds it.
struct Surface {
    float inherited : A;
    linear float smooth : B;
    noperspective centroid float screen : C;
};

float4 main(nointerpolation Surface surface) : SV_Target {
    return float4(surface.inherited, surface.smooth, surface.screen, 1);
}
