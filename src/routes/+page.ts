/** Offline, this page's shell answers for every route. */
export const prerender = true;
