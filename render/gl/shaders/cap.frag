uniform vec4 colour;
uniform float scale;
out vec4 result;

void main()
{
    float across = abs(fract((gl_FragCoord.x + gl_FragCoord.y) / (9.0 * scale)) - 0.5);
    result = vec4(colour.rgb * mix(0.66, 1.0, smoothstep(0.04, 0.16, across)), 1.0);
}
