#version 450
#extension GL_EXT_shader_image_load_formatted : require

// Operators are spaced alike everywhere, and brackets follow the file's habit of padding them.
#define BACK -1
#define MASK 0xE
#define AROUND(a, b) ( (a)-b+b )
layout(binding = 0) uniform imageBuffer cells;

float blend( float a, float b, uint turn )
{
    return mix( a, b, float( turn % 16u ) ) + 2.0 * a * ( b - 1.0 );
}

float none() { return 0.0; }

layout(local_size_x = 8) in;

void main()
{
    uint i = gl_LocalInvocationIndex;
    float sums[2] = { none(), 1.0 };
    for ( int k = 0; k < 2; k++ )
        sums[ k ] += imageLoad( cells, int( i * 2u + k ) ).x;
    if ( i != 0u )
        imageStore( cells, int( i ), vec4( blend( sums[ 0 ] - BACK, MASK + sums[ 1 ], i ) + AROUND(sums[ 0 ], -2.0) ) );
}
