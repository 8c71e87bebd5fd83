from tests.accounts.provider import CLIENT_ID, CLIENT_SECRET, LocalProvider
from tests.accounts.serving import serving
from topaas.accounts.environment import Provider


def test_the_policy_on_forms_lets_a_sign_in_reach_the_provider(
    chromium, live_server, transactional_db, make_user, settings, monkeypatch
):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    make_user("anna", email="anna@example.org")
    with serving(LocalProvider()) as provider, chromium.new_context(base_url=live_server.url, locale="en") as context:
        settings.OIDC_PROVIDER = Provider(provider.issuer, "Works", CLIENT_ID, CLIENT_SECRET)
        page = context.new_page()
        page.goto("/profile/")
        page.get_by_role("button", name="Sign in with Works").click()
        page.wait_for_url("**/profile/")
        assert "anna" in page.locator(".masthead").inner_text()
