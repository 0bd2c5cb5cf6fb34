// These run inside the tab. Each is sent there as text, so it may use nothing from outside itself.

export interface PageSurvey {
  isHtml: boolean;
  embedded: string[];
}

export function surveyPage(): PageSurvey {
  const holdsFile = (
    element: HTMLEmbedElement | HTMLObjectElement | HTMLIFrameElement,
    url: string,
  ): boolean => {
    const type = 'contentDocument' in element ? element.contentDocument?.contentType : undefined;
    if (type && !type.includes('html')) return true;
    return element instanceof HTMLIFrameElement ? /^blob:|pdf/i.test(url) : true;
  };
  const elements = document.querySelectorAll<HTMLEmbedElement | HTMLObjectElement | HTMLIFrameElement>(
    'embed, object, iframe',
  );
  const embedded = [...elements].flatMap((element) => {
    const url = 'data' in element ? element.data : element.src;
    return holdsFile(element, url) ? [url] : [];
  });
  return { isHtml: document.contentType.includes('html'), embedded };
}

/** As a data address, since only JSON comes back from a tab. */
export async function fetchInPage(
  url: string,
  mostBytes: number,
  timeout: number,
): Promise<string | undefined> {
  try {
    // In Firefox, `content.fetch` asks as the page, with its cookies and its blobs.
    const { content = window } = globalThis as { content?: Window };
    const response = await (typeof content.fetch === 'function' ? content : window).fetch(url, {
      cache: 'no-store',
    });
    if (!response.ok) return undefined;
    const late = new Promise<undefined>((resolve) => setTimeout(resolve, timeout));
    const blob = await Promise.race([response.blob(), late]);
    if (!blob || blob.size > mostBytes) return undefined;
    return await new Promise((resolve) => {
      const reader = new FileReader();
      reader.addEventListener('loadend', () =>
        resolve(typeof reader.result === 'string' ? reader.result : undefined),
      );
      reader.readAsDataURL(blob);
    });
  } catch {
    return undefined;
  }
}
