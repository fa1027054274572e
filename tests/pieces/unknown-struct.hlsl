// The type of a struct cannot be assumed.
float3 lit = light.colour * strength;
