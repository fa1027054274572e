    // Only some add.
    if (fract(share) > 0.5) {
        atomicAdd(totals[1], id);
    }
