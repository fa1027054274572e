// --lines gives the port of some lines, typed by the rest of the file.
// atomport: --lines 11:14
// atomport beyond: --lines 90:99
// atomport entry: -E other
// compiler: none
RWByteAddressBuffer totals : register(u0);

[numthreads(8, 1, 1)]
void main(uint id : SV_DispatchThreadID) {
    float share = id / 8.0;
    // Only some add.
    if (frac(share) > 0.5) {
        totals.InterlockedAdd(4, id);
    }
    totals.Store(0, id);
}
