// An element with one member stays an element.
// compiler: none
atomicMax(particles[i].age, age);
