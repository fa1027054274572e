// Godot's marker is all that tells the stage, and leaves no trace in the port.

float4 main() : SV_Target {
    float4 colour = (float4)1.0;
    return colour;
}
