nws-originator: {file: sources.yaml, used: 'originator: WXR', printed: 'originator: NWS'}
