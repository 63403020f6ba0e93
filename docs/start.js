import { arrayMixer } from "array-mixer";

const photos = ["🌄", "🌊", "🌋", "🌵", "🌲", "🌸"];
const ads = ["🍕", "🎧", "👟"];

console.log("photos:", ...photos);
console.log("ads:   ", ...ads);
console.log("arrayMixer([2, photos], [1, ads]):", ...arrayMixer([2, photos], [1, ads]));
