
CREATE FUNCTION public.refuse_audit_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
        BEGIN RAISE EXCEPTION 'The audit log is append-only.'; END $$;
CREATE TABLE public.account (
    key text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL,
    role text NOT NULL,
    sources text[] NOT NULL,
    token_hash text NOT NULL,
    issued_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone,
    revoked_at timestamp with time zone,
    CONSTRAINT account_role_check CHECK ((role = ANY (ARRAY['ADMIN'::text, 'PUBLISHER'::text, 'READER'::text])))
);
CREATE TABLE public.audit_entry (
    id bigint NOT NULL,
    "time" timestamp with time zone NOT NULL,
    user_name text,
    address text,
    action text NOT NULL,
    outcome text NOT NULL,
    subject text,
    detail text
);
CREATE SEQUENCE public.audit_entry_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.audit_entry_id_seq OWNED BY public.audit_entry.id;
CREATE TABLE public.element (
    key integer NOT NULL,
    since integer NOT NULL,
    until integer DEFAULT 2147483647 NOT NULL,
    kind smallint NOT NULL,
    parent_length smallint,
    block uuid NOT NULL,
    source text NOT NULL COLLATE pg_catalog."C",
    id text NOT NULL COLLATE pg_catalog."C",
    fields jsonb NOT NULL,
    start_id text COLLATE pg_catalog."C",
    end_id text COLLATE pg_catalog."C",
    lead_id text COLLATE pg_catalog."C",
    extent double precision[],
    tags text NOT NULL
);
CREATE TABLE public.feed_poll (
    source text NOT NULL COLLATE pg_catalog."C",
    due_at timestamp with time zone DEFAULT now() NOT NULL,
    claim uuid,
    polled_at timestamp with time zone,
    outcome text,
    message text,
    seen json
);
CREATE TABLE public.file_chunk (
    sha256 text NOT NULL,
    number integer NOT NULL,
    compressed boolean NOT NULL,
    bytes bytea NOT NULL
);
ALTER TABLE ONLY public.file_chunk ALTER COLUMN bytes SET STORAGE EXTERNAL;
CREATE TABLE public.finding_page (
    revision integer NOT NULL,
    number integer NOT NULL,
    counts jsonb NOT NULL,
    roots integer[] NOT NULL,
    content bytea NOT NULL
);
ALTER TABLE ONLY public.finding_page ALTER COLUMN roots SET STORAGE MAIN;
ALTER TABLE ONLY public.finding_page ALTER COLUMN content SET STORAGE EXTERNAL;
CREATE TABLE public.gateway (
    singleton boolean DEFAULT true NOT NULL,
    id uuid NOT NULL,
    CONSTRAINT gateway_singleton_check CHECK (singleton)
);
CREATE TABLE public.parameter_block (
    hash uuid NOT NULL,
    origin integer NOT NULL,
    kind smallint NOT NULL,
    fields jsonb NOT NULL,
    entries integer[] NOT NULL
)
WITH (toast_tuple_target='8160');
CREATE TABLE public.parameter_entry (
    origin integer NOT NULL,
    number integer NOT NULL,
    entry json NOT NULL
);
CREATE TABLE public.register_state (
    singleton boolean DEFAULT true NOT NULL,
    revision integer DEFAULT 0 NOT NULL,
    stamp integer DEFAULT 0 NOT NULL,
    element_keys integer DEFAULT 0 NOT NULL,
    catalogue text,
    CONSTRAINT register_state_singleton_check CHECK (singleton)
);
CREATE TABLE public.rinf_migration (
    id integer NOT NULL,
    "timestamp" bigint NOT NULL,
    name character varying NOT NULL
);
CREATE SEQUENCE public.rinf_migration_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.rinf_migration_id_seq OWNED BY public.rinf_migration.id;
CREATE TABLE public.source (
    id text NOT NULL COLLATE pg_catalog."C",
    kind text NOT NULL,
    member_state text,
    CONSTRAINT source_kind_check CHECK ((kind = ANY (ARRAY['UPLOAD'::text, 'FEED'::text, 'REMOTE'::text])))
);
CREATE TABLE public.source_link (
    source text NOT NULL COLLATE pg_catalog."C",
    url text NOT NULL,
    token_env text,
    every_seconds integer,
    upstream text[] DEFAULT '{}'::text[] NOT NULL
);
CREATE TABLE public.validity (
    revision integer NOT NULL,
    number integer NOT NULL,
    published json NOT NULL,
    valid_from text COLLATE pg_catalog."C",
    valid_to text COLLATE pg_catalog."C",
    element_keys integer[] NOT NULL
);
CREATE TABLE public.version (
    revision integer NOT NULL,
    source text NOT NULL COLLATE pg_catalog."C",
    number integer NOT NULL,
    published_at timestamp with time zone NOT NULL,
    sha256 text NOT NULL,
    file_name text NOT NULL,
    file_size bigint NOT NULL,
    default_source text NOT NULL,
    summary json NOT NULL,
    pruned boolean DEFAULT false NOT NULL
);
ALTER TABLE ONLY public.audit_entry ALTER COLUMN id SET DEFAULT nextval('public.audit_entry_id_seq'::regclass);
ALTER TABLE ONLY public.rinf_migration ALTER COLUMN id SET DEFAULT nextval('public.rinf_migration_id_seq'::regclass);
INSERT INTO public.account VALUES ('admin', 'admin', 'ADMIN', '{}', 'cde017bcba511a1eab4703c2f5ee3631e290191c75618b99a8b98fd1bb10f631', '2026-12-23 19:13:09.735+00', NULL, NULL);
INSERT INTO public.audit_entry VALUES (1, '2026-12-23 19:13:07.617+00', NULL, NULL, 'PUBLISH', 'PUBLISHED', 'SAMPLE', 'network.xml; version 1, revision 1, SHA-256 2f0862222b5f87a43e8c8d45a4eac72051ff33076b2eefb85be8ef477336fd90');
INSERT INTO public.audit_entry VALUES (2, '2026-12-23 19:13:09.297+00', NULL, NULL, 'PUBLISH', 'PUBLISHED', 'SAMPLE', 'network.xml; version 2, revision 2, SHA-256 898b6539b9edceaf3503aee6228929416a593f009a39016ecd324af6d7ed2609');
INSERT INTO public.audit_entry VALUES (3, '2026-12-23 19:13:09.739+00', NULL, NULL, 'ADD_USER', 'OK', 'admin', 'ADMIN');
INSERT INTO public.element VALUES (1, 1, 2147483647, 0, NULL, '62addc1c-8230-20ee-e504-d8e3e4ebb035', 'SAMPLE', 'SAMPLE/point/LU00001', '{"name": "Prébourg\u0001prebourg", "type": "10", "uopid": "LU00001", "position": {"latitude": 49.7, "longitude": 6.1}, "tafTapCodes": ["LU00001"], "railwayLocations": [{"line": "S1", "kilometre": 0}]}', NULL, NULL, NULL, '{6.1,49.7,6.1,49.7}', '{"OPName":[{"Value":"Prébourg"}],"UniqueOPID":[{"Value":"LU00001"}],"OPTafTapCode":[{"IsApplicable":"Y","Value":"LU00001"}],"OPType":[{"Value":"10","OptionalValue":"station"}],"OPGeographicLocation":[{"Longitude":"6.1000","Latitude":"49.7000"}],"OPRailwayLocation":[{"Kilometer":"0.000","NationalIdentNum":"S1"}]}');
INSERT INTO public.element VALUES (5, 1, 2147483647, 0, NULL, '62addc1c-8230-20ee-e504-d8e3e4ebb035', 'SAMPLE', 'SAMPLE/point/LU00002', '{"name": "Müllerdall\u0001mullerdall", "type": "80", "uopid": "LU00002", "position": {"latitude": 49.76, "longitude": 6.15}, "railwayLocations": [{"line": "S1", "kilometre": 8.25}]}', NULL, NULL, NULL, '{6.15,49.76,6.15,49.76}', '{"OPName":[{"Value":"Müllerdall"}],"UniqueOPID":[{"Value":"LU00002"}],"OPTafTapCode":[{"IsApplicable":"N"}],"OPType":[{"Value":"80","OptionalValue":"junction"}],"OPGeographicLocation":[{"Longitude":"6.1500","Latitude":"49.7600"}],"OPRailwayLocation":[{"Kilometer":"8.250","NationalIdentNum":"S1"}]}');
INSERT INTO public.element VALUES (6, 1, 2147483647, 0, NULL, '62addc1c-8230-20ee-e504-d8e3e4ebb035', 'SAMPLE', 'SAMPLE/point/LU00003', '{"name": "Müllerdall Nord\u0001mullerdall nord", "type": "120", "uopid": "LU00003", "position": {"latitude": 49.763, "longitude": 6.151}, "railwayLocations": [{"line": "S1", "kilometre": 8.6}]}', NULL, NULL, NULL, '{6.151,49.763,6.151,49.763}', '{"OPName":[{"Value":"Müllerdall Nord"}],"UniqueOPID":[{"Value":"LU00003"}],"OPTafTapCode":[{"IsApplicable":"N"}],"OPType":[{"Value":"120","OptionalValue":"switch"}],"OPGeographicLocation":[{"Longitude":"6.1510","Latitude":"49.7630"}],"OPRailwayLocation":[{"Kilometer":"8.600","NationalIdentNum":"S1"}]}');
INSERT INTO public.element VALUES (7, 1, 2147483647, 1, NULL, 'd3c7ab2a-3696-741f-d311-930d5e53a10a', 'SAMPLE', 'SAMPLE/section/S1:LU00001:LU00002', '{"line": "S1", "nature": "10", "endUopid": "LU00002", "lengthKm": 8.25, "startUopid": "LU00001", "infrastructureManager": "DEMO"}', 'SAMPLE/point/LU00001', 'SAMPLE/point/LU00002', NULL, '{6.1,49.7,6.15,49.76}', '{"SOLIMCode":[{"Value":"DEMO"}],"SOLLineIdentification":[{"Value":"S1"}],"SOLOPStart":[{"Value":"LU00001"}],"SOLOPEnd":[{"Value":"LU00002"}],"SOLLength":[{"Value":"8.250"}],"SOLNature":[{"Value":"10"}]}');
INSERT INTO public.element VALUES (10, 1, 2147483647, 1, NULL, 'd3c7ab2a-3696-741f-d311-930d5e53a10a', 'SAMPLE', 'SAMPLE/section/S1:LU00002:LU00003', '{"line": "S1", "nature": "20", "endUopid": "LU00003", "lengthKm": 0.35, "startUopid": "LU00002", "infrastructureManager": "DEMO"}', 'SAMPLE/point/LU00002', 'SAMPLE/point/LU00003', NULL, '{6.15,49.76,6.151,49.763}', '{"SOLIMCode":[{"Value":"DEMO"}],"SOLLineIdentification":[{"Value":"S1"}],"SOLOPStart":[{"Value":"LU00002"}],"SOLOPEnd":[{"Value":"LU00003"}],"SOLLength":[{"Value":"0.350"}],"SOLNature":[{"Value":"20"}]}');
INSERT INTO public.element VALUES (11, 1, 2147483647, 2, 33, '1815a44b-0330-1622-2610-57d46eadc7b1', 'SAMPLE', 'SAMPLE/section/S1:LU00002:LU00003/track/1', '{"name": "1", "direction": "30"}', NULL, NULL, NULL, NULL, '{"SOLTrackIdentification":[{"Value":"1"}],"SOLTrackDirection":[{"Value":"30"}]}');
INSERT INTO public.element VALUES (2, 1, 2147483647, 3, 20, '8c392fae-799a-66e9-d801-3a482fbfc062', 'SAMPLE', 'SAMPLE/point/LU00001/track/1', '{"name": "1", "infrastructureManager": "DEMO"}', NULL, NULL, NULL, NULL, '{"OPTrackIMCode":[{"Value":"DEMO"}],"OPTrackIdentification":[{"Value":"1"}]}');
INSERT INTO public.element VALUES (3, 1, 2147483647, 4, 28, '07c2382f-3177-f759-e275-631eecf33229', 'SAMPLE', 'SAMPLE/point/LU00001/track/1/platform/A', '{"name": "A", "infrastructureManager": "DEMO"}', NULL, NULL, NULL, NULL, '{"OPTrackPlatformIMCode":[{"Value":"DEMO"}],"OPTrackPlatformIdentification":[{"Value":"A"}]}');
INSERT INTO public.element VALUES (4, 1, 2147483647, 5, 20, '9e8eb26f-34fc-6105-431e-52decfc29cd8', 'SAMPLE', 'SAMPLE/point/LU00001/siding/11', '{"name": "11", "infrastructureManager": "DEMO"}', NULL, NULL, NULL, NULL, '{"OPSidingIMCode":[{"Value":"DEMO"}],"OPSidingIdentification":[{"Value":"11"}]}');
INSERT INTO public.element VALUES (9, 1, 2147483647, 6, 41, '5e08e174-9a11-b2d4-c47f-267e43fbe388', 'SAMPLE', 'SAMPLE/section/S1:LU00001:LU00002/track/1/tunnel/Héichbierg', '{"name": "Héichbierg\u0001heichbierg", "endPortal": {"latitude": 49.729, "kilometre": 3.9, "longitude": 6.124}, "startPortal": {"latitude": 49.72, "kilometre": 2.7, "longitude": 6.117}, "infrastructureManager": "DEMO"}', NULL, NULL, 'SAMPLE/section/S1:LU00001:LU00002/track/1/tunnel/Héichbierg', NULL, '{"SOLTunnelIMCode":[{"Value":"DEMO"}],"SOLTunnelIdentification":[{"Value":"Héichbierg"}],"SOLTunnelStart":[{"Latitude":"49.7200","Longitude":"6.1170","Kilometer":"2.700"}],"SOLTunnelEnd":[{"Latitude":"49.7290","Longitude":"6.1240","Kilometer":"3.900"}]}');
INSERT INTO public.element VALUES (19, 2, 2147483647, 2, 33, '6a5b200b-e3c8-b6f8-6ecd-00a4c119db5a', 'SAMPLE', 'SAMPLE/section/S1:LU00001:LU00002/track/1', '{"name": "1", "direction": "30"}', NULL, NULL, NULL, NULL, '{"SOLTrackIdentification":[{"Value":"1"}],"SOLTrackDirection":[{"Value":"30"}]}');
INSERT INTO public.element VALUES (8, 1, 2, 2, 33, 'acf2307b-7938-5089-f7fe-6f1f90d79445', 'SAMPLE', 'SAMPLE/section/S1:LU00001:LU00002/track/1', '{"name": "1", "direction": "30"}', NULL, NULL, NULL, NULL, '{"SOLTrackIdentification":[{"Value":"1"}],"SOLTrackDirection":[{"Value":"30"}]}');
INSERT INTO public.file_chunk VALUES ('2f0862222b5f87a43e8c8d45a4eac72051ff33076b2eefb85be8ef477336fd90', 0, true, '\x1b2c200080aaaaaaeaffee9793949db2a0d2cdcdccdd33320adca3c0d3dc3dc2a1cccd0ddc2c32214e06e2a6e2e652a1266aa9aae6e15ec75b1dee754baaaaaaaafff3250e97080ff30088839ffc1887639cfd626ae60703f7381844c4c11de2121e110777f038b87bf8c1fda0a626aa010e1e6ae011ee6e00e1e071080077bb44048043800344408401c4c100220e71748888431c03222ee708008b38385800c4c1fd1697807b1cee11b788db2d0ef7a0aaaaaafa0f0753533370730f8883ba28aba898aaa88838403cd4e2af5ba7e14ad6b1916510875100248d512ced3278adb6e3afc15f4fa3ff25ffbfac0458ae249e146816027f410f3d3a470eaea859a16723f0c1fe62060f086716c5d286a04ce326fd70d2ec2e2c6dd829a05baf91c501fb10c6e3a7d1e2b8cbb76bf4f8340258eca93b912d3d7a4a8d22488da26590bd06f09dac63c3b0f33c983c8d46008b434f96810f8aba302c1ebea366c5febe464fa547eb97411225b371341dc7f380e4de37a29641124d1fc771329ec6c1d3080060712872ec08bea31e681914f6d77f2733d83698ece7bc0aff1ce850ecd674f9d96b1445519cdfd74351e1b9c23e358a60e7567dafb9c193a665f016549cbff74d67c5510087be7352b1ea7c67f14acecf645a8bfd859bcc34045785cc48cb7e50b40cbe847114450164e84b3bcf1ec387288a50f28fc8fa03efa7f3dfac4d479eec3288c2a4e41f3e1df54e91f87ce89641c977c262f35e821dea6edf7b89f7e5f5667fa885d3e52a12cf676e5ca22f139f8b055a646b10c16ebd0c764551579b3cd5e85c00f2ad6f1661b930cbea671c5a9636099cbe945551e7a67bc6a1a5c75a8dfe6c6cf799ce0196a45e0d7d99d6ba0aaa91ba63669149971ab58b1949eb2fd9cc24d9a7f185b8bd78a64c16af9c63e7511a8d61234b5b596469c4c83cf5d1127e3368154bbb62855d99bfdda6ad161348f461384b45230e45c98aa5c50ff0a8c108f5074bb5382627f688f5f40381518d8d1d3ecca3a7a7abb2ae0c6bf26b76cd05ed3ce4cf21ddbfb979b2823ad584a21f185caeff819eec919c37cd7b12fe76b48f741e486bb4b64b14c51b83ae0ed38da6c65b6eca8bb1540e7dafefb0738b49529f4625a4f5bcecd3222f55272cd417ed7ffdaf3559855a37007a0b4e4a72427c69f6f1d5d27f0669761f73bf7c99fad730997f0561a6203756a142253a61d32a71b277741fec9b4b25ca978fd83fd3c07e893246008b926e7ccee19cb1506b4d96874c0b9f7e511eb28c8576e7a632a6550fc57a2413206993a81a6c44e5510952b1f285860dfe5acdd10f96d5d2f8175f6df04200eb61be70eaf89aad7c6442ec7ea8002ec59defe46cd1793b347eb014427521f01f06b441050df67862cd9ec9015a02d46ab977cf57727fc27a06e8218e2278ef2697cf902665b15914ba130afc09f343d2568c17312098bab5c6c80953632d2b6331f973a0c36606558a3d00c6d01ff018411c457856cc22883b68e31e6f654fa42e2667b72beafa23caea6c40fc48edf1b6d2131df83662ba3b9474254ba9e6ced56460f28130d9ba13502c7b2daac29a33eb8e26ff9885f34f2eda0ff91d3844c649187d9a878947f72c47542fc6fe9b0ef60acefd388619bb524030f7a6287e4d676e98a4b1458c88311d8ec87a278d66d17fc08b7a5a6496695d95bb72a1db7f6a8d732387ff6dbbd69ee5c78548af19b77c3b9cfce0081faaecb8a73218a4d9b1de28754f076b49fc378bef046b409ccef81e5b21cfcd39585fca7aab515aca86136d8d3db15274a3f8f32d9dd195b41c1900f6f8db780c1b21dbde435881a3c68802670f7f4ec1dd9da70e3ecca01558ea093df80bc199adf370e62bc1208a2ca0187f210b25f9452db949cbba846fb6baf793e7b1711440497e1960c33410d7c6ef46fbada59fd9d455fa88edf1e65c4ba309082f1a65cc9ec923b52476da01aef4cda24f63d41bfe65c7b22ecc07d98c3bf607f1e4812f7fe548266dfd604b210d0be6e1c31c33002cb413cbad9b625557e5ee8550cdd0fa93086cef83bf903df8738c67900fdd11d9912aad120b1248222bc7bb9b625597de72bf474f965103d32276f750d6c505dd1ce4cf81d06c5ebfabcfc7b24e8d786cfcd6d8862b42c00988e3e1d5e0cdda9afe483f07b682d7f055f8db780c25b782418a5b86b0a9d212345d49431c4147280ec4087d0667342052772269b4e7e3553be8f00e27024d670f665085f1b4d8286d20afb403df212d0e75462d36775d9528acf1be0c11995a924be9f1b9feca820881312674b6707cae9de4c836d8b041874addd58c745d57e5eeac654d09db28ad9095b45ad76054e3383ad5efed6b637af8a15395bb3dded6ec7c6ac4513378bed2eaa66d07d62d6593479d1a714ee18261d986f2cd81110d9e96d7ec3c36d95e4e0f22a44b350730da40a2d577de8f7bf9f51f379713d3775b84aa28084188ac2849e44a1b7fd9153f44414c655b123e744383da70232a8ffd3849320b6a1a3e12049dd855af75e0032a627392084fb4ffa4404f8b2b4b886ccaec6b76eda623db9234f742e30833e40dd3e62d5b4ad11f8d35ad56989900a26294e598cfec62d26739b0151929f6e215642ceff04922478549f43bfc63585ce0e68d7ac3e21d9833182110a32884dc28f51b003be850147a63ef6004f8f86e813421c938a74147e1f4b7243f322571583074a4694640c562f2d53c');
INSERT INTO public.file_chunk VALUES ('898b6539b9edceaf3503aee6228929416a593f009a39016ecd324af6d7ed2609', 0, true, '\x1b27200080aaaaaaeaffee9793949db2a0d2cdcdccdd33320adca3c0d3dc3dc2a1cccd0ddc2c32214e06e2a6e2e652a1266aa9aae6e15ec75b1dee754baaaaaaaafff3250e97080ff30088839ffc1887639ce3626ae60703f7381844c4211ce2121e110777f038b87bf8c1fda0a626aa010e1eaae011ee6e00e1e071080037bf44048043800344408401c4c100220e71748888431c03222ee708008b38387800c4c1fd1697807b1cee11b788db2d0ef7a0aaaaaafa0f0753533370730f8883ba28aba898aaa88838403cd4e2af5ba7e14ad6b1916510875100248d512ced3278adb6e3afc15f4fa3ff25ffbfac0458ae249e146816027f410f3d3a470eaea859a16723f0c1fe62060f086716c5d286a04ce326fd70d2ec2e2c6dd829a05baf91c501fb10c6e3a7d1e2b8cbb76bf4f8340258eca93b912d3d7a4a8d22488da26590bd06f09dac63c3b0fb3c983c8d46008b434f96810f8aba302c1ebea366c5febe464fa547eb97411225b371341dc7f380e4de37a29641124d1fc771329ec6c1d3080060712872ec08bea31e681914f6d77f2733d83698ece7bc0aff1ce850ecd674d9d96b1445519cdfd74351e1b9c23e358a60e7567dafb9c193a665f016549cbbf74da7c5510087be734ab1ee7c67f14aeecf645a8bfd859bcc34045785cc48cb7e50b40cbe847114450164e84b5bcf1ec387288a50b28fc8fa03efa7fbdfac4d479eec3288c2a4e51f3e1df54e91f87ce89641c977cc62f35e821dfa6edf7b85f7e5f5667fa885d3652a12cf676e5ca12f129f8b055a64ab1fc16ebd0c764551579b3cd5e85c00f2ad6e16617930cbea671c5a9636499cbe945551e7a67bc6a1a5c75a8dfe6c6cf799c90196a4590d739956ba0aaa91ba63659149971ab58d1949eb2fd9ca24d927f185b8bd78a64ce6af9c63e7511a8de1204b5b59646944649eba6809bf19b48aa55db1c22ecddf6ed3568b0924fa309495a22187a264c5d2e20778d46084e683a55c1c93137bc47afa81c0a8c6c60e1fe6d1b3a7abb2ae0c6bf26b76cd05ed3ce4cf21bdbfb979b2823ad584a21f185c9eff819eec919c37cd7b92fe76b48f741e486b34db258ae28d415707e94653e32d37e5c5582a87bed777d8d9c524e94fa312d27a5ef4699157aa1316ea8bf6bffed79aac42ad1b00bd2527053921be34fbf8dad47f0669761f73bf7c99f8d730997f056126203756a142253a66d33271b2b7741fec9b4b25ca978fd83fd3c07e895246008b926e7cc6e19cb1506b7596874c0b9f7e511eb28c8576e7a632a6d50fc57aa412206993a86a6c44e5610952b1ea85860dfe5acdd10f96d5c2f8175f6df04200eb21be70eae89aad7c5442ec7ee8002ec59defe46cd1793b347eb014427521f01f06b441050df67862cd9ec9015a02d46ab973cf57727fc27a06e8218e2278ef2697cf902665f3b328742734f813e287a4ad182f6240307d6b8d9113a6c65a56c662f2e74087cd0caa147b008ca13fe03182388af09a318b20eea0837bbc953d91ba2c88bf9cedaea8eb8f28abb380f891d8e36da5273af02d62babb9474254ba9e6ced56460f28130d9ba13502c672daac29a33eb8ec6ff9885f34f2eda0ff91d788a8c9330fa340f931eddb31c51bd18fb6f3ad82b38f7e31866ec4a01c1bc9ba2f8359db96192c616111163ba1c91f54e1acda2ff8017f5044b2dd3ba2a77e542b7ffd41ae7460effdb76ad3dcb8f0b915e336ef97638f9c1113e54d9714f65d04fb363bd51ea9e0ed692f86f16df0956409ccef81e5b21cfcdd95f5fca7aab515aca86136d8d3db15274a3f8f32d99d195b41c190076f8db780c1b21dbde435881a3c68802670f7f4ec1dd9da70e3ecca01558ea093df80bc199adf370e62bc1208a2ca0187f210b25f9452dbe49cbba84afb7baf793e7b1711440497e1960c33410d7c1ef46fbada59fd9d255fa98dfe3cdb9564613105e36ca983de3476a49ecb4035ce99b459f46d41bfe65c7b22ecc07d98c3bf607f1e4812f7fe54826b67eb0a5904613e6e1c31c33002cb413cbab9b625557e5ee8550cdd0ea93086cef83bf903df8738c67900fdd11d9912aad12fb1dca1dd49ba5b7dcefd19365d489ba8bed3d9475714137fdf873203491d7efeaf2b1ac53231e1bbf35b6e18a106b02e2f4f06af0666d4d7fa49f035b991bf8cafd6d3c86925bc1f8c42d43d85469099aaea4218ea023140762843e8333ca0f693a9934d2f3f1aa1d7478871381a6b3073368c1685a6cf4359057da31ef9216873aa3169bbb9a8a15d6783786884c2dc9a5f4f85c7f5b4184c018933a5b383ed7fe71781b67d8a043a5ee6a4abaaeab727756b2a6846d9406c84a5aad6b30aa711c99aa76fbda981e7ee054e56e8fb7353b9f1a71d40c9eafb4ba69b381754be9e451a746fc52b86058b6a17df35d645ba7e1353b8f4d3695938308e952c3010c349068cdfdf6e35e7efdc7cde5c4f4b516a12a8a3f10822a5a12b432865e76c50f51104ed996840fdd30a0d6dc88ca233f8e93cc829a868f0441c776d56b1df3808ad89a24c2934d3f25c6d3e0ca12225b32fb9a3dbbe9c8b624cdbdd038c284bc613abc654b29faa39d66d40ad31340548cb21aee99594cfaacc6b4c223c59ebf828ce51d3e49d02837897e877f0c8b8bd9bc516f58bc0373062304621485901ba57e0360071d8a426fec1d8c001fdf2d86262519e534e8289cfe96e447a5240e0b863e34cd0828594cbe9507');
INSERT INTO public.finding_page VALUES (2, 0, '[{"rule": "unreadable-value", "count": 1, "severity": "WARNING"}]', '{1830660332}', '\x7590cb4ac34014865f65f8570a632eed4218575d1429489016719106994c4e4d706612e6525b4adf5d060db8500e9c0b9c8f0ffe0b2637b69a8c87a82f70511304a275243bd96aba3b4a1d091c9e8ee4867086c0eb6a5b6daa477018f25ebe2762fdbc7aaba2d9cac153b79b883a765366a916d9325bdeb2c1b33d8cb4e73d38fbec07d53325ad1d036b8925db03a3d3442a50c7424fec303ac3eaaa617555cd3d03c7c9e84df7a7101c369a961c047ea9c17118a34d4cd28363f640e03f13ae0dc724439f6281271586d1e6bb523cbd144551cc73910727d5475e22bd7f070951173f30445d361c7ab094d6221d6ad4d15888fabeb97e01');
INSERT INTO public.parameter_block VALUES ('62addc1c-8230-20ee-e504-d8e3e4ebb035', 1, 0, '{}', '{}');
INSERT INTO public.parameter_block VALUES ('8c392fae-799a-66e9-d801-3a482fbfc062', 1, 3, '{"wheelSetGauge": ["30"], "gaugingProfile": ["30"], "tenClassification": ["40"]}', '{0,1,2}');
INSERT INTO public.parameter_block VALUES ('07c2382f-3177-f759-e275-631eecf33229', 1, 4, '{"platformHeight": "40", "lengthOfPlatform": 220, "tenClassification": ["40"], "assistanceStartingTrain": false}', '{3,4,5,6,7}');
INSERT INTO public.parameter_block VALUES ('9e8eb26f-34fc-6105-431e-52decfc29cd8', 1, 5, '{"hasRefuelling": true, "lengthOfSiding": 750, "hasSandRestocking": false, "tenClassification": ["40"], "hasToiletDischarge": false, "hasWaterRestocking": true, "hasExternalCleaning": false, "hasElectricShoreSupply": false}', '{0,8,9,10,11,12,13,14}');
INSERT INTO public.parameter_block VALUES ('d3c7ab2a-3696-741f-d311-930d5e53a10a', 1, 1, '{}', '{}');
INSERT INTO public.parameter_block VALUES ('acf2307b-7938-5089-f7fe-6f1f90d79445', 1, 2, '{"etcs": [{"etcsLevelType": "10"}], "gsmRVersion": ["40"], "wheelSetGauge": ["30"], "cantDeficiency": 130, "gaugingProfile": ["30"], "loadCapability": [{"speed": 100, "category": "90"}, {"speed": 140, "category": "40"}], "gradientProfile": [{"gradient": 4.5, "kilometre": 0}, {"gradient": -2, "kilometre": 5.2}], "magneticBraking": "10", "maximumAltitude": 310, "phaseSeparation": false, "railInclination": "40", "temperatureRange": "10", "hasLevelCrossings": false, "raisedPantographs": [{"count": 2, "speed": 140, "spacing": 200}], "tenClassification": ["40"], "tsiPantographHead": ["20"], "tsiSwitchCrossing": true, "contactLineSystems": [{"maxTrainCurrent": 600, "energySupplySystem": "AC10", "contactLineSystemType": "10", "currentLimitationRequired": false, "conditionalRegenerativeBrake": true}], "eddyCurrentBraking": "10", "flangeLubeForbidden": false, "hasSystemSeparation": false, "contactStripMaterial": [{"material": "20"}], "hasTSITrainDetection": true, "minimumWheelDiameter": 330, "gsmROptionalFunctions": ["10"], "maximumPermittedSpeed": 140, "trainDetectionSystems": [{"trainDetectionSystemType": "30", "tsiCompliantMetalConstruction": "10", "tsiCompliantMaxDistConsecutiveAxles": "10"}], "maximumBrakingDistance": 1000, "minimumHorizontalRadius": 900, "maximumContactWireHeight": 5.75, "minimumContactWireHeight": 5.1, "hasSevereWeatherConditions": false, "automaticDroppingDeviceRequired": false}', '{0,15,16,17,18,19,20,21,1,22,23,24,2,25,26,27,28,29,30,31,32,33,34,35,36,37,38,39,40,41,42,43,44,45,46,47,48,49,50,51,52,53,54,55,56}');
INSERT INTO public.parameter_block VALUES ('5e08e174-9a11-b2d4-c47f-267e43fbe388', 1, 6, '{"lengthOfTunnel": 1200, "crossSectionArea": 48, "hasEmergencyPlan": true, "rollingStockFireCategory": "10"}', '{57,58,59,60}');
INSERT INTO public.parameter_block VALUES ('1815a44b-0330-1622-2610-57d46eadc7b1', 1, 2, '{"wheelSetGauge": ["30"]}', '{2}');
INSERT INTO public.parameter_block VALUES ('6a5b200b-e3c8-b6f8-6ecd-00a4c119db5a', 2, 2, '{"etcs": [{"etcsLevelType": "10"}], "gsmRVersion": ["40"], "wheelSetGauge": ["30"], "cantDeficiency": 130, "gaugingProfile": ["30"], "loadCapability": [{"speed": 100, "category": "90"}, {"speed": 140, "category": "40"}], "gradientProfile": [{"gradient": 4.5, "kilometre": 0}, {"gradient": -2, "kilometre": 5.2}], "magneticBraking": "10", "maximumAltitude": 310, "phaseSeparation": false, "railInclination": "40", "temperatureRange": "10", "hasLevelCrossings": false, "tenClassification": ["40"], "tsiPantographHead": ["20"], "tsiSwitchCrossing": true, "contactLineSystems": [{"maxTrainCurrent": 600, "energySupplySystem": "AC10", "contactLineSystemType": "10", "currentLimitationRequired": false, "conditionalRegenerativeBrake": true}], "eddyCurrentBraking": "10", "flangeLubeForbidden": false, "hasSystemSeparation": false, "contactStripMaterial": [{"material": "20"}], "hasTSITrainDetection": true, "minimumWheelDiameter": 330, "gsmROptionalFunctions": ["10"], "maximumPermittedSpeed": 160, "trainDetectionSystems": [{"trainDetectionSystemType": "30", "tsiCompliantMetalConstruction": "10", "tsiCompliantMaxDistConsecutiveAxles": "10"}], "maximumBrakingDistance": 1000, "minimumHorizontalRadius": 900, "maximumContactWireHeight": 5.75, "minimumContactWireHeight": 5.1, "hasSevereWeatherConditions": false, "automaticDroppingDeviceRequired": false}', '{0,15,16,17,18,19,20,21,1,22,23,24,2,25,26,27,28,29,30,31,32,33,34,35,36,37,38,39,40,41,42,43,44,45,46,47,48,49,50,51,52,53,54,55,56}');
INSERT INTO public.parameter_entry VALUES (1, 0, '{"xmlId":"IPP_TENClass","isApplicable":"Y","value":"40"}');
INSERT INTO public.parameter_entry VALUES (1, 1, '{"xmlId":"ILL_Gauging","isApplicable":"Y","value":"30"}');
INSERT INTO public.parameter_entry VALUES (1, 2, '{"xmlId":"ITP_NomGauge","isApplicable":"Y","value":"30"}');
INSERT INTO public.parameter_entry VALUES (1, 3, '{"xmlId":"IPL_TENClass","isApplicable":"Y","value":"40"}');
INSERT INTO public.parameter_entry VALUES (1, 4, '{"xmlId":"IPL_Length","isApplicable":"Y","value":"220"}');
INSERT INTO public.parameter_entry VALUES (1, 5, '{"xmlId":"IPL_Height","isApplicable":"Y","value":"40"}');
INSERT INTO public.parameter_entry VALUES (1, 6, '{"xmlId":"IPL_AssistanceStartingTrain","isApplicable":"Y","value":"N"}');
INSERT INTO public.parameter_entry VALUES (1, 7, '{"xmlId":"IPL_AreaBoardingAid","isApplicable":"NYA"}');
INSERT INTO public.parameter_entry VALUES (1, 8, '{"xmlId":"IPP_Length","isApplicable":"Y","value":"750"}');
INSERT INTO public.parameter_entry VALUES (1, 9, '{"xmlId":"ITS_ToiletDischarge","isApplicable":"Y","value":"N"}');
INSERT INTO public.parameter_entry VALUES (1, 10, '{"xmlId":"ITS_ExternalCleaning","isApplicable":"Y","value":"N"}');
INSERT INTO public.parameter_entry VALUES (1, 11, '{"xmlId":"ITS_WaterRestocking","isApplicable":"Y","value":"Y"}');
INSERT INTO public.parameter_entry VALUES (1, 12, '{"xmlId":"ITS_Refuelling","isApplicable":"Y","value":"Y"}');
INSERT INTO public.parameter_entry VALUES (1, 13, '{"xmlId":"ITS_SandRestocking","isApplicable":"Y","value":"N"}');
INSERT INTO public.parameter_entry VALUES (1, 14, '{"xmlId":"ITS_ElectricShoreSupply","isApplicable":"Y","value":"N"}');
INSERT INTO public.parameter_entry VALUES (1, 15, '{"xmlId":"IPP_FreightCorridor","isApplicable":"N"}');
INSERT INTO public.parameter_entry VALUES (1, 16, '{"xmlId":"IPP_LoadCap","isApplicable":"Y","value":"90 100"}');
INSERT INTO public.parameter_entry VALUES (1, 17, '{"xmlId":"IPP_LoadCap","isApplicable":"Y","value":"40 140"}');
INSERT INTO public.parameter_entry VALUES (1, 18, '{"xmlId":"IPP_MaxSpeed","isApplicable":"Y","value":"140"}');
INSERT INTO public.parameter_entry VALUES (1, 19, '{"xmlId":"IPP_TempRange","isApplicable":"Y","value":"10"}');
INSERT INTO public.parameter_entry VALUES (1, 20, '{"xmlId":"IPP_MaxAltitude","isApplicable":"Y","value":"310"}');
INSERT INTO public.parameter_entry VALUES (1, 21, '{"xmlId":"IPP_SevereClimateCon","isApplicable":"Y","value":"N"}');
INSERT INTO public.parameter_entry VALUES (1, 22, '{"xmlId":"ILL_GradProfile","isApplicable":"Y","value":"+4.5(0.000)"}');
INSERT INTO public.parameter_entry VALUES (1, 23, '{"xmlId":"ILL_GradProfile","isApplicable":"Y","value":"-2.0(5.200)"}');
INSERT INTO public.parameter_entry VALUES (1, 24, '{"xmlId":"ILL_MinRadHorzCurve","isApplicable":"Y","value":"900"}');
INSERT INTO public.parameter_entry VALUES (1, 25, '{"xmlId":"ITP_CantDeficiency","isApplicable":"Y","value":"130"}');
INSERT INTO public.parameter_entry VALUES (1, 26, '{"xmlId":"ITP_RailInclination","isApplicable":"Y","value":"40"}');
INSERT INTO public.parameter_entry VALUES (1, 27, '{"xmlId":"ISC_TSISwitchCrossing","isApplicable":"Y","value":"Y"}');
INSERT INTO public.parameter_entry VALUES (1, 28, '{"xmlId":"ISC_MinWheelDiaFixObtuseCrossings","isApplicable":"Y","value":"330"}');
INSERT INTO public.parameter_entry VALUES (1, 29, '{"xmlId":"ILR_EddyCurrentBrakes","isApplicable":"Y","value":"10"}');
INSERT INTO public.parameter_entry VALUES (1, 30, '{"xmlId":"ILR_MagneticBrakes","isApplicable":"Y","value":"10"}');
INSERT INTO public.parameter_entry VALUES (1, 31, '{"xmlId":"IHS_FlangeLubeForbidden","isApplicable":"Y","value":"N"}');
INSERT INTO public.parameter_entry VALUES (1, 32, '{"xmlId":"IHS_LevelCrossing","isApplicable":"Y","value":"N"}');
INSERT INTO public.parameter_entry VALUES (1, 33, '{"xmlId":"ECS_SystemType","isApplicable":"Y","value":"10","set":"ac"}');
INSERT INTO public.parameter_entry VALUES (1, 34, '{"xmlId":"ECS_VoltFreq","isApplicable":"Y","value":"AC10","set":"ac"}');
INSERT INTO public.parameter_entry VALUES (1, 35, '{"xmlId":"ECS_MaxTrainCurrent","isApplicable":"Y","value":"600","set":"ac"}');
INSERT INTO public.parameter_entry VALUES (1, 36, '{"xmlId":"ECS_RegenerativeBraking","isApplicable":"Y","value":"Y","set":"ac"}');
INSERT INTO public.parameter_entry VALUES (1, 37, '{"xmlId":"ERS_PowerLimitOnBoard","isApplicable":"Y","value":"N","set":"ac"}');
INSERT INTO public.parameter_entry VALUES (1, 38, '{"xmlId":"ECS_MaxWireHeight","isApplicable":"Y","value":"5.75"}');
INSERT INTO public.parameter_entry VALUES (1, 39, '{"xmlId":"ECS_MinWireHeight","isApplicable":"Y","value":"5.10"}');
INSERT INTO public.parameter_entry VALUES (1, 40, '{"xmlId":"EPA_TSIHeads","isApplicable":"Y","value":"20"}');
INSERT INTO public.parameter_entry VALUES (1, 41, '{"xmlId":"EPA_OtherHeads","isApplicable":"N"}');
INSERT INTO public.parameter_entry VALUES (1, 42, '{"xmlId":"EPA_NumRaisedSpeed","isApplicable":"Y","value":"2 200 140"}');
INSERT INTO public.parameter_entry VALUES (1, 43, '{"xmlId":"EPA_StripMaterial","isApplicable":"Y","value":"20"}');
INSERT INTO public.parameter_entry VALUES (1, 44, '{"xmlId":"EOS_Phase","isApplicable":"Y","value":"N"}');
INSERT INTO public.parameter_entry VALUES (1, 45, '{"xmlId":"EOS_System","isApplicable":"Y","value":"N"}');
INSERT INTO public.parameter_entry VALUES (1, 46, '{"xmlId":"ERS_ContactForce","isApplicable":"NYA"}');
INSERT INTO public.parameter_entry VALUES (1, 47, '{"xmlId":"ERS_AutoDropRequired","isApplicable":"Y","value":"N"}');
INSERT INTO public.parameter_entry VALUES (1, 48, '{"xmlId":"CPE_Level","isApplicable":"Y","value":"10"}');
INSERT INTO public.parameter_entry VALUES (1, 49, '{"xmlId":"CPO_LegacyTrainProtection","isApplicable":"NYA"}');
INSERT INTO public.parameter_entry VALUES (1, 50, '{"xmlId":"CRG_Version","isApplicable":"Y","value":"40"}');
INSERT INTO public.parameter_entry VALUES (1, 51, '{"xmlId":"CRG_OptionalFunctions","isApplicable":"Y","value":"10"}');
INSERT INTO public.parameter_entry VALUES (1, 52, '{"xmlId":"CCD_TSITrainDetection","isApplicable":"Y","value":"Y"}');
INSERT INTO public.parameter_entry VALUES (1, 53, '{"xmlId":"CTD_DetectionSystem","isApplicable":"Y","value":"30","set":"loop"}');
INSERT INTO public.parameter_entry VALUES (1, 54, '{"xmlId":"CTD_TSIMaxDistConsecutiveAxles","isApplicable":"Y","value":"10","set":"loop"}');
INSERT INTO public.parameter_entry VALUES (1, 55, '{"xmlId":"CTD_TSIMetalConstruction","isApplicable":"Y","value":"10","set":"loop"}');
INSERT INTO public.parameter_entry VALUES (1, 56, '{"xmlId":"CBP_MaxBrakeDist","isApplicable":"Y","value":"1000"}');
INSERT INTO public.parameter_entry VALUES (1, 57, '{"xmlId":"ITU_Length","isApplicable":"Y","value":"1200"}');
INSERT INTO public.parameter_entry VALUES (1, 58, '{"xmlId":"ITU_CrossSectionArea","isApplicable":"Y","value":"48"}');
INSERT INTO public.parameter_entry VALUES (1, 59, '{"xmlId":"ITU_EmergencyPlan","isApplicable":"Y","value":"Y"}');
INSERT INTO public.parameter_entry VALUES (1, 60, '{"xmlId":"ITU_FireCatReq","isApplicable":"Y","value":"10"}');
INSERT INTO public.parameter_entry VALUES (2, 0, '{"xmlId":"IPP_TENClass","isApplicable":"Y","value":"40"}');
INSERT INTO public.parameter_entry VALUES (2, 1, '{"xmlId":"ILL_Gauging","isApplicable":"Y","value":"30"}');
INSERT INTO public.parameter_entry VALUES (2, 2, '{"xmlId":"ITP_NomGauge","isApplicable":"Y","value":"30"}');
INSERT INTO public.parameter_entry VALUES (2, 15, '{"xmlId":"IPP_FreightCorridor","isApplicable":"N"}');
INSERT INTO public.parameter_entry VALUES (2, 16, '{"xmlId":"IPP_LoadCap","isApplicable":"Y","value":"90 100"}');
INSERT INTO public.parameter_entry VALUES (2, 17, '{"xmlId":"IPP_LoadCap","isApplicable":"Y","value":"40 140"}');
INSERT INTO public.parameter_entry VALUES (2, 18, '{"xmlId":"IPP_MaxSpeed","isApplicable":"Y","value":"160"}');
INSERT INTO public.parameter_entry VALUES (2, 19, '{"xmlId":"IPP_TempRange","isApplicable":"Y","value":"10"}');
INSERT INTO public.parameter_entry VALUES (2, 20, '{"xmlId":"IPP_MaxAltitude","isApplicable":"Y","value":"310"}');
INSERT INTO public.parameter_entry VALUES (2, 21, '{"xmlId":"IPP_SevereClimateCon","isApplicable":"Y","value":"N"}');
INSERT INTO public.parameter_entry VALUES (2, 22, '{"xmlId":"ILL_GradProfile","isApplicable":"Y","value":"+4.5(0.000)"}');
INSERT INTO public.parameter_entry VALUES (2, 23, '{"xmlId":"ILL_GradProfile","isApplicable":"Y","value":"-2.0(5.200)"}');
INSERT INTO public.parameter_entry VALUES (2, 24, '{"xmlId":"ILL_MinRadHorzCurve","isApplicable":"Y","value":"900"}');
INSERT INTO public.parameter_entry VALUES (2, 25, '{"xmlId":"ITP_CantDeficiency","isApplicable":"Y","value":"130"}');
INSERT INTO public.parameter_entry VALUES (2, 26, '{"xmlId":"ITP_RailInclination","isApplicable":"Y","value":"40"}');
INSERT INTO public.parameter_entry VALUES (2, 27, '{"xmlId":"ISC_TSISwitchCrossing","isApplicable":"Y","value":"Y"}');
INSERT INTO public.parameter_entry VALUES (2, 28, '{"xmlId":"ISC_MinWheelDiaFixObtuseCrossings","isApplicable":"Y","value":"330"}');
INSERT INTO public.parameter_entry VALUES (2, 29, '{"xmlId":"ILR_EddyCurrentBrakes","isApplicable":"Y","value":"10"}');
INSERT INTO public.parameter_entry VALUES (2, 30, '{"xmlId":"ILR_MagneticBrakes","isApplicable":"Y","value":"10"}');
INSERT INTO public.parameter_entry VALUES (2, 31, '{"xmlId":"IHS_FlangeLubeForbidden","isApplicable":"Y","value":"N"}');
INSERT INTO public.parameter_entry VALUES (2, 32, '{"xmlId":"IHS_LevelCrossing","isApplicable":"Y","value":"N"}');
INSERT INTO public.parameter_entry VALUES (2, 33, '{"xmlId":"ECS_SystemType","isApplicable":"Y","value":"10","set":"ac"}');
INSERT INTO public.parameter_entry VALUES (2, 34, '{"xmlId":"ECS_VoltFreq","isApplicable":"Y","value":"AC10","set":"ac"}');
INSERT INTO public.parameter_entry VALUES (2, 35, '{"xmlId":"ECS_MaxTrainCurrent","isApplicable":"Y","value":"600","set":"ac"}');
INSERT INTO public.parameter_entry VALUES (2, 36, '{"xmlId":"ECS_RegenerativeBraking","isApplicable":"Y","value":"Y","set":"ac"}');
INSERT INTO public.parameter_entry VALUES (2, 37, '{"xmlId":"ERS_PowerLimitOnBoard","isApplicable":"Y","value":"N","set":"ac"}');
INSERT INTO public.parameter_entry VALUES (2, 38, '{"xmlId":"ECS_MaxWireHeight","isApplicable":"Y","value":"5.75"}');
INSERT INTO public.parameter_entry VALUES (2, 39, '{"xmlId":"ECS_MinWireHeight","isApplicable":"Y","value":"5.10"}');
INSERT INTO public.parameter_entry VALUES (2, 40, '{"xmlId":"EPA_TSIHeads","isApplicable":"Y","value":"20"}');
INSERT INTO public.parameter_entry VALUES (2, 41, '{"xmlId":"EPA_OtherHeads","isApplicable":"N"}');
INSERT INTO public.parameter_entry VALUES (2, 42, '{"xmlId":"EPA_NumRaisedSpeed","isApplicable":"Y","value":"many"}');
INSERT INTO public.parameter_entry VALUES (2, 43, '{"xmlId":"EPA_StripMaterial","isApplicable":"Y","value":"20"}');
INSERT INTO public.parameter_entry VALUES (2, 44, '{"xmlId":"EOS_Phase","isApplicable":"Y","value":"N"}');
INSERT INTO public.parameter_entry VALUES (2, 45, '{"xmlId":"EOS_System","isApplicable":"Y","value":"N"}');
INSERT INTO public.parameter_entry VALUES (2, 46, '{"xmlId":"ERS_ContactForce","isApplicable":"NYA"}');
INSERT INTO public.parameter_entry VALUES (2, 47, '{"xmlId":"ERS_AutoDropRequired","isApplicable":"Y","value":"N"}');
INSERT INTO public.parameter_entry VALUES (2, 48, '{"xmlId":"CPE_Level","isApplicable":"Y","value":"10"}');
INSERT INTO public.parameter_entry VALUES (2, 49, '{"xmlId":"CPO_LegacyTrainProtection","isApplicable":"NYA"}');
INSERT INTO public.parameter_entry VALUES (2, 50, '{"xmlId":"CRG_Version","isApplicable":"Y","value":"40"}');
INSERT INTO public.parameter_entry VALUES (2, 51, '{"xmlId":"CRG_OptionalFunctions","isApplicable":"Y","value":"10"}');
INSERT INTO public.parameter_entry VALUES (2, 52, '{"xmlId":"CCD_TSITrainDetection","isApplicable":"Y","value":"Y"}');
INSERT INTO public.parameter_entry VALUES (2, 53, '{"xmlId":"CTD_DetectionSystem","isApplicable":"Y","value":"30","set":"loop"}');
INSERT INTO public.parameter_entry VALUES (2, 54, '{"xmlId":"CTD_TSIMaxDistConsecutiveAxles","isApplicable":"Y","value":"10","set":"loop"}');
INSERT INTO public.parameter_entry VALUES (2, 55, '{"xmlId":"CTD_TSIMetalConstruction","isApplicable":"Y","value":"10","set":"loop"}');
INSERT INTO public.parameter_entry VALUES (2, 56, '{"xmlId":"CBP_MaxBrakeDist","isApplicable":"Y","value":"1000"}');
INSERT INTO public.register_state VALUES (true, 2, 878891223, 22, '65a3dad0dd5943dc');
INSERT INTO public.rinf_migration VALUES (1, 1797860000000, 'Register1797860000000');
INSERT INTO public.rinf_migration VALUES (2, 1797860100000, 'Findings1797860100000');
INSERT INTO public.rinf_migration VALUES (3, 1797860400000, 'Access1797860400000');
INSERT INTO public.rinf_migration VALUES (4, 1797860500000, 'Federation1797860500000');
INSERT INTO public.source VALUES ('SAMPLE', 'UPLOAD', 'LU');
INSERT INTO public.validity VALUES (1, 0, '{"start":"2024-03-15","end":"2039-12-31"}', '2024-03-15', '2039-12-31', '{1}');
INSERT INTO public.validity VALUES (1, 1, '{}', '2024-03-15', '2039-12-31', '{2,4,3}');
INSERT INTO public.validity VALUES (1, 2, '{}', NULL, NULL, '{5,6,7,10}');
INSERT INTO public.validity VALUES (1, 3, '{}', NULL, NULL, '{9,11,8}');
INSERT INTO public.validity VALUES (2, 0, '{"start":"2024-03-15","end":"2039-12-31"}', '2024-03-15', '2039-12-31', '{1}');
INSERT INTO public.validity VALUES (2, 1, '{}', '2024-03-15', '2039-12-31', '{2,4,3}');
INSERT INTO public.validity VALUES (2, 2, '{}', NULL, NULL, '{5,6,7,10}');
INSERT INTO public.validity VALUES (2, 3, '{}', NULL, NULL, '{9,11,19}');
INSERT INTO public.version VALUES (1, 'SAMPLE', 1, '2026-12-23 19:13:07.58+00', '2f0862222b5f87a43e8c8d45a4eac72051ff33076b2eefb85be8ef477336fd90', 'network.xml', 8237, 'LU-DEMO', '{"memberState":"LU","counts":{"operationalPoints":3,"sectionsOfLine":2,"sectionTracks":2,"pointTracks":1,"platforms":1,"sidings":1,"tunnels":1,"parameters":66},"missingUopids":[],"unlistedCodes":{}}', false);
INSERT INTO public.version VALUES (2, 'SAMPLE', 2, '2026-12-23 19:13:09.229+00', '898b6539b9edceaf3503aee6228929416a593f009a39016ecd324af6d7ed2609', 'network.xml', 8232, 'LU-DEMO', '{"memberState":"LU","counts":{"operationalPoints":3,"sectionsOfLine":2,"sectionTracks":2,"pointTracks":1,"platforms":1,"sidings":1,"tunnels":1,"parameters":66},"missingUopids":[],"unlistedCodes":{}}', false);
SELECT pg_catalog.setval('public.audit_entry_id_seq', 3, true);
SELECT pg_catalog.setval('public.rinf_migration_id_seq', 4, true);
ALTER TABLE ONLY public.rinf_migration
    ADD CONSTRAINT "PK_d1c9597d86cc8f21463029aabe4" PRIMARY KEY (id);
ALTER TABLE ONLY public.account
    ADD CONSTRAINT account_pkey PRIMARY KEY (key);
ALTER TABLE ONLY public.audit_entry
    ADD CONSTRAINT audit_entry_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.element
    ADD CONSTRAINT element_pkey PRIMARY KEY (kind, id, since);
ALTER TABLE ONLY public.feed_poll
    ADD CONSTRAINT feed_poll_pkey PRIMARY KEY (source);
ALTER TABLE ONLY public.file_chunk
    ADD CONSTRAINT file_chunk_pkey PRIMARY KEY (sha256, number);
ALTER TABLE ONLY public.finding_page
    ADD CONSTRAINT finding_page_pkey PRIMARY KEY (revision, number);
ALTER TABLE ONLY public.gateway
    ADD CONSTRAINT gateway_pkey PRIMARY KEY (singleton);
ALTER TABLE ONLY public.parameter_block
    ADD CONSTRAINT parameter_block_pkey PRIMARY KEY (hash);
ALTER TABLE ONLY public.parameter_entry
    ADD CONSTRAINT parameter_entry_pkey PRIMARY KEY (origin, number);
ALTER TABLE ONLY public.register_state
    ADD CONSTRAINT register_state_pkey PRIMARY KEY (singleton);
ALTER TABLE ONLY public.source_link
    ADD CONSTRAINT source_link_pkey PRIMARY KEY (source);
ALTER TABLE ONLY public.source
    ADD CONSTRAINT source_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.validity
    ADD CONSTRAINT validity_pkey PRIMARY KEY (revision, number);
ALTER TABLE ONLY public.version
    ADD CONSTRAINT version_pkey PRIMARY KEY (revision);
ALTER TABLE ONLY public.version
    ADD CONSTRAINT version_source_number_key UNIQUE (source, number);
CREATE INDEX audit_entry_by_time ON public.audit_entry USING btree ("time", id);
CREATE INDEX audit_entry_by_user ON public.audit_entry USING btree (lower(user_name), "time", id);
CREATE INDEX element_point_name_order ON public.element USING btree (lower((split_part((fields ->> 'name'::text), chr(1), '-1'::integer) COLLATE "C")), id) WHERE (kind = 0);
CREATE INDEX element_point_uopid ON public.element USING btree (((fields ->> 'uopid'::text))) WHERE (kind = 0);
CREATE INDEX element_section_line ON public.element USING btree (((fields ->> 'line'::text))) WHERE (kind = 1);
CREATE INDEX element_section_line_order ON public.element USING btree (lower((split_part((fields ->> 'line'::text), chr(1), '-1'::integer) COLLATE "C")), id) WHERE (kind = 1);
CREATE TRIGGER append_only BEFORE DELETE OR UPDATE OR TRUNCATE ON public.audit_entry FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_audit_change();
ALTER TABLE ONLY public.feed_poll
    ADD CONSTRAINT feed_poll_source_fkey FOREIGN KEY (source) REFERENCES public.source_link(source) ON DELETE CASCADE;
ALTER TABLE ONLY public.finding_page
    ADD CONSTRAINT finding_page_revision_fkey FOREIGN KEY (revision) REFERENCES public.version(revision) ON DELETE CASCADE;
ALTER TABLE ONLY public.source_link
    ADD CONSTRAINT source_link_source_fkey FOREIGN KEY (source) REFERENCES public.source(id) ON DELETE CASCADE;
ALTER TABLE ONLY public.validity
    ADD CONSTRAINT validity_revision_fkey FOREIGN KEY (revision) REFERENCES public.version(revision) ON DELETE CASCADE;
ALTER TABLE ONLY public.version
    ADD CONSTRAINT version_source_fkey FOREIGN KEY (source) REFERENCES public.source(id) ON DELETE CASCADE;
