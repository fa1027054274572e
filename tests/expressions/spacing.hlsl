// Operators are spaced alike everywhere, and brackets follow the file's habit of padding them.
#define BACK -1
#define MASK 0xE
#define AROUND( a, b ) ( (a)-b+b )
RWBuffer<float> cells : register( u0 );

float blend( float a, float b, uint turn )
{
    return lerp( a, b, turn%16 ) + 2*a*( b - 1 );
}

float none() { return 0; }

[numthreads( 8, 1, 1 )]
void main( uint i : SV_GroupIndex )
{
    float sums[ 2 ] = { none(), 1 };
    for( int k=0; k<2; k++ )
        sums[ k ] += cells[ i*2+k ];
    if( i != 0 )
        cells[ i ] = blend( sums[ 0 ]-BACK, MASK+sums[ 1 ], i ) + AROUND( sums[ 0 ], -2.0 );
}
