// Stands in for Astro's endpoint for images, which the layout has no use for.

export {};
