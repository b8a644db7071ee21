// The lights move with the camera. They stand near enough for a flat face to shade from side to side.
uniform float half_height;
uniform float opacity;
uniform vec4 cut_plane;
in vec3 seen_position;
in vec3 seen_normal;
flat in vec4 paint;
out vec4 result;

#ifdef METAL
// A studio: lighter above than below, with soft bands of light that sweep over the metal as it turns.
vec3 shade(vec3 normal, vec3 place)
{
    vec3 mirrored = reflect(normalize(place - vec3(0.0, 0.0, 2.6)), normal);
    float bands = sin(dot(mirrored, vec3(5.2, 1.6, 2.2)) + 0.9);
    float glint = smoothstep(0.86, 1.0, dot(mirrored, vec3(-0.5, 0.62, 0.6)));
    float light = 0.76 + 0.12 * mirrored.y + 0.14 * bands + 0.14 * dot(normal, vec3(-0.5, 0.3, 0.8));
    return paint.rgb * mix(vec3(0.93, 0.98, 1.05), vec3(1.02, 1.01, 0.99), light) * light + 0.22 * glint;
}
#else
vec3 shade(vec3 normal, vec3 place)
{
    vec3 key = normalize(vec3(-1.8, 1.9, 2.3) - place);
    float fill = max(dot(normal, vec3(0.2, -0.9, 0.39)), 0.0);
    float light = 0.66 + 0.34 * max(dot(normal, key), 0.0) + 0.17 * fill * fill + 0.05 * normal.z;
    float gloss = max(dot(normal, normalize(key + vec3(0.0, 0.0, 1.0))), 0.0);
    gloss *= gloss;
    gloss *= gloss;
    gloss *= gloss;
    gloss *= gloss;
    return paint.rgb * light + 0.2 * gloss * gloss * (1.0 - paint.rgb);
}
#endif

void main()
{
#ifdef CUT
    if (dot(cut_plane, vec4(seen_position, 1.0)) > 0.0)
        discard;
#endif
    vec3 normal = normalize(gl_FrontFacing ? seen_normal : -seen_normal);
    vec3 place = seen_position / half_height;
    result = vec4(mix(shade(normal, vec3(place.xy, 0.0)), paint.rgb, 0.6 * paint.a), opacity);
}
