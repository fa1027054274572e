// An element with one member stays an element.
// compiler: none
InterlockedMax(particles[i].age, age);
