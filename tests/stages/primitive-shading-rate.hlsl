// A vertex shader chooses its primitive's shading rate. Both APIs encode it alike.
void main(float4 corner : POSITION, out float4 clip : SV_Position, out uint rate : SV_ShadingRate) {
    clip = corner;
    rate = corner.z > 0.5 ? 5 : 0;
}
