import { currentPack } from '$lib/device/packs';
import { packHref } from '$lib/reference/contents';
import { redirect } from '@sveltejs/kit';
import type { PageLoad } from './$types';

export const load: PageLoad = async () => redirect(307, packHref(await currentPack()));
