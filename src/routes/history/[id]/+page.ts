import { readCall } from '$lib/device/calls';
import { error } from '@sveltejs/kit';
import type { PageLoad } from './$types';

export const load: PageLoad = async ({ params }) => (await readCall(params.id)) ?? error(404);
