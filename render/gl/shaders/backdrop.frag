uniform vec4 colour;
uniform vec4 second_colour;
in vec2 place;
out vec4 result;

void main()
{
    vec2 offset = place - vec2(0.0, 0.35);
    // The dither hides the bands of so gentle a gradient.
    float dither = fract(dot(gl_FragCoord.xy, vec2(0.7549, 0.5698))) - 0.5;
    result = vec4(mix(colour.rgb, second_colour.rgb, 0.36 * dot(offset, offset)) + dither / 255.0, 1.0);
}
